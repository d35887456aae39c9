package org.hasten.page;

import java.util.Optional;
import org.hasten.http.Form;

/** A posted form, with the fields that every page's form has. */
public record Submission(Form form, boolean multipart) {
  /** The value of the button that was pressed, or nothing. */
  public String action() {
    return form.text("action").orElse("");
  }

  /** The text that was pasted into the form's box for tables. */
  public String paste() {
    return form.text("paste").orElse("");
  }

  /** The chosen file's bytes. A form that is not multipart sends only the file's name. */
  public Optional<byte[]> file() {
    return form.parts("file").stream().filter(bytes -> multipart && bytes.length > 0).findFirst();
  }
}
