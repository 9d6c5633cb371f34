package org.etatape.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Plain words for a failure of the file system. */
final class Causes {
  private Causes() {}

  static String of(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    if (reason == null || reason.isEmpty()) {
      return "the system gave no reason";
    }
    return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
