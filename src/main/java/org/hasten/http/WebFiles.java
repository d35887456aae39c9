package org.hasten.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files that ship with Hasten: those under {@code web/}, and those in its libraries. */
public final class WebFiles {
  private WebFiles() {}

  /** A file's bytes. The path is ours, never a user's, so a missing file is a bug. */
  public static byte[] read(String path) {
    try (InputStream file = WebFiles.class.getResourceAsStream("/" + path)) {
      if (file == null) {
        throw new IllegalStateException("Not packaged: " + path);
      }
      return file.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
