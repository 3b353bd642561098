package dev.lockstep.app.web;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jetty.http.ByteRange;

/** Answers a {@code Range} in one of the page's files, which Javalin would send whole. */
final class Ranges {
  private Ranges() {}

  /** Runs after every request. Several ranges get the whole file, as HTTP allows. */
  static void cut(Context context) throws IOException {
    InputStream file = context.resultInputStream();
    if (file == null || context.status() != HttpStatus.OK || context.path().startsWith("/api/")) {
      return;
    }
    context.header(Header.ACCEPT_RANGES, "bytes");
    String asked = context.header(Header.RANGE);
    if (asked == null) {
      return;
    }
    byte[] bytes = file.readAllBytes();
    context.res().setContentLength(-1);
    List<ByteRange> ranges = ByteRange.parse(List.of(asked), bytes.length);
    if (ranges.isEmpty()) {
      context.header(Header.CONTENT_RANGE, ByteRange.toNonSatisfiableHeaderValue(bytes.length));
      throw new Refusal(HttpStatus.RANGE_NOT_SATISFIABLE, "the Range names no part of this file");
    } else if (ranges.size() > 1) {
      context.result(bytes);
    } else {
      ByteRange range = ranges.get(0);
      context
          .status(HttpStatus.PARTIAL_CONTENT)
          .header(Header.CONTENT_RANGE, range.toHeaderValue(bytes.length))
          .result(Arrays.copyOfRange(bytes, (int) range.first(), (int) range.last() + 1));
    }
  }
}
