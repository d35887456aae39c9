package org.hasten.page.estimate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hasten.format.table.RunTable;
import org.hasten.http.Form;
import org.hasten.model.Fault;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.page.Intake;
import org.hasten.page.Submission;
import org.hasten.page.Visit;
import org.hasten.page.review.Memory;
import org.hasten.page.review.Picks;
import org.hasten.page.review.Reading;
import org.hasten.page.review.Reviewer;
import org.hasten.page.review.Source;
import org.hasten.page.review.Step;
import org.hasten.page.review.StepForm;
import org.hasten.text.Message;

/**
 * Takes in logs that were chosen together, with the step that shows how a table is read for each
 * doubtful one in turn. The step carries what was chosen for the files before its own. A script
 * sends the files again with it; without one they travel in the step too.
 */
final class SeveralFiles {
  @CheckedTemplate(basePath = "estimate")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance step(Visit page, Step step, Intake.Carried carried, String file);
  }

  private static final int MOST_FILES = 50;

  /** As much as one table may take up in the step. */
  private static final int MOST_PACKED_CHARACTERS = 1_000_000;

  private static final String FILE = "file";
  private static final String PACKED = "files-table";
  private static final String SETTLED = "files-picks";
  private static final Submission NO_FORM = new Submission(Form.read("", new byte[0]), false);

  private final Intake intake;
  private final Form form;
  private final Limits limits;
  private final JoinedLog joined;

  /** How each file before the present one is read. */
  private final List<Picks> settled = new ArrayList<>();

  /** The file that was confirmed in this call, whose choice the next ones may share. */
  private Optional<Reading> confirmed = Optional.empty();

  private Memory justChosen = new Memory(List.of());
  private long bytes;

  SeveralFiles(Intake intake) {
    this.intake = intake;
    form = intake.submission().form();
    limits = intake.limits();
    joined = new JoinedLog(limits);
  }

  static boolean areIn(Intake intake) {
    Form form = intake.submission().form();
    return (intake.submission().multipart() && form.parts(FILE).size() > 1)
        || (intake.isOfStep() && form.text(PACKED).isPresent());
  }

  /** The step, or the page that is made of all files' runs. A refusal names its file. */
  Response takeIn(Function<FileLog, Response> page) {
    if (count() > MOST_FILES) {
      throw Refusal.of(
          Refusal.Kind.TOO_LARGE, Place.ROOT, "estimate.manyFiles", count(), MOST_FILES);
    }
    while (settled.size() < count()) {
      Optional<Reading> open;
      try {
        open = addNext();
      } catch (Refusal refusal) {
        throw inPresentFile(refusal);
      }
      if (open.isPresent()) {
        return remembering(() -> ask(open.get()));
      }
    }
    return remembering(() -> page.apply(joined.whole()));
  }

  /** Adds the next file's runs, or returns its reading if the user must see that first. */
  private Optional<Reading> addNext() {
    Source source = source(settled.size());
    bytes += source.bytes().length;
    if (bytes > limits.bodyBytes()) {
      throw Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT, "http.badForm");
    }
    Reviewer reviewer = new Reviewer(intake.kind(), source, limits);
    Reading reading = read(reviewer);
    if (reading.isOpen()) {
      return Optional.of(reading);
    }
    boolean isConfirmed = reading.stage() == Reading.Stage.CONFIRMED;
    FileLog log;
    try {
      log = FileLog.of(reading.runs(limits), reading);
    } catch (Refusal refusal) {
      if (isConfirmed) {
        return Optional.of(reviewer.refused(reading, refusal));
      }
      throw refusal;
    }
    if (isConfirmed) {
      confirmed = Optional.of(reading);
      justChosen = reviewer.remember(reading, new StepForm(form), justChosen);
    }
    joined.add(name(settled.size()), log, FileLog.namesNoJob(reading));
    settled.add(reading.picks());
    return Optional.empty();
  }

  private Reading read(Reviewer reviewer) {
    List<String> earlier = form.texts(SETTLED);
    Source source = reviewer.source();
    if (settled.size() < earlier.size()) {
      Picks picks = Picks.parse(earlier.get(settled.size()));
      return new Reading(
          source,
          picks,
          Optional.of(RunTable.preview(source.bytes(), picks.toChoice(), limits)),
          Reading.Stage.GUESSED,
          List.of());
    }
    if (settled.size() == earlier.size()) {
      return intake.read(source, true);
    }
    // The cookie does not have the choice of this call yet.
    return confirmed
        .map(any -> reviewer.first(justChosen))
        .filter(reading -> reading.stage() == Reading.Stage.REMEMBERED)
        .orElseGet(
            () -> new Intake(intake.visit(), NO_FORM, intake.kind(), limits).read(source, true));
  }

  private Response remembering(Supplier<Response> next) {
    return confirmed.map(reading -> intake.finish(reading, back -> next.get())).orElseGet(next);
  }

  private Response ask(Reading reading) {
    Visit visit = intake.visit();
    List<Step.Hidden> fields = new ArrayList<>();
    settled.forEach(picks -> fields.add(new Step.Hidden(SETTLED, picks.text())));
    if (!visit.wantsFragment()) {
      fields.addAll(filesAndForm());
    }
    Step step = new Step(intake.kind(), reading, new StepForm(form), visit.language());
    String file = Message.clip(name(settled.size()));
    Message place = Message.of("estimate.fileOf", settled.size() + 1, count(), file);
    return visit.html(
        step.status(),
        Templates.step(
            visit,
            step,
            new Intake.Carried("/estimate", fields, false),
            place.in(visit.language())));
  }

  private List<Step.Hidden> filesAndForm() {
    List<Step.Hidden> fields = new ArrayList<>();
    int characters = 0;
    for (int file = 0; file < count(); file++) {
      String packed = source(file).packed();
      characters += packed.length();
      if (packed.isEmpty() || characters > MOST_PACKED_CHARACTERS) {
        String doubtful = Message.clip(name(settled.size()));
        throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "estimate.largeFiles", doubtful);
      }
      fields.add(new Step.Hidden(PACKED, packed));
      fields.add(new Step.Hidden(FileNames.FIELD, name(file)));
    }
    for (String name : List.of("paste", "sharedExponent")) {
      form.text(name).ifPresent(value -> fields.add(new Step.Hidden(name, value)));
    }
    return fields;
  }

  private int count() {
    return form.parts(form.parts(PACKED).isEmpty() ? FILE : PACKED).size();
  }

  private Source source(int file) {
    if (form.parts(PACKED).isEmpty()) {
      return Source.file(form.parts(FILE).get(file));
    }
    String packed = new String(form.parts(PACKED).get(file), UTF_8);
    if (packed.isEmpty()) {
      throw Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT, "http.badForm");
    }
    return Source.unpack(packed, limits);
  }

  private String name(int file) {
    List<String> names = form.texts(FileNames.FIELD);
    return file < names.size() ? names.get(file) : String.valueOf(file + 1);
  }

  private Refusal inPresentFile(Refusal refusal) {
    String file = Message.clip(name(settled.size()));
    return new Refusal(
        refusal.kind(),
        refusal.faults().stream()
            .map(it -> new Fault(it.place(), Message.of("estimate.inFile", file, it.message())))
            .toList());
  }
}
