package org.hasten.model;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** The texts that belong to one job. An empty one is the default. */
@Internal
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum JobText implements RequestField {
  ID("id", Job::id, JobDraft::id, 1),
  FAMILY("family", Job::family, JobDraft::family, 2),
  NOTE("note", Job::note, JobDraft::note, 2);

  private final String key;
  private final Function<Job, String> accessor;
  private final BiConsumer<JobDraft, String> setter;
  private final int since;

  JobText(
      String key, Function<Job, String> accessor, BiConsumer<JobDraft, String> setter, int since) {
    this.key = key;
    this.accessor = accessor;
    this.setter = setter;
    this.since = since;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public int since() {
    return since;
  }

  public String of(Job job) {
    return accessor.apply(job);
  }

  public void set(JobDraft job, String text) {
    setter.accept(job, text);
  }
}
