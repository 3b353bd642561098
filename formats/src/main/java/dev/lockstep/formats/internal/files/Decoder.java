package dev.lockstep.formats.internal.files;

import static dev.lockstep.core.internal.input.Input.refusal;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;

/**
 * Text from bytes, as they arrive. UTF-16 and UTF-32 are told by their first bytes; all else is
 * UTF-8, in which any byte that is not valid is read as Windows-1252.
 */
final class Decoder extends Reader {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private boolean ended;

  Decoder(InputStream in, String name) throws IOException {
    this.in = in;
    while (bytes.remaining() < 4 && !ended) {
      fill();
    }
    if (begins('P', 'K', 3, 4) || begins(0xD0, 0xCF, 0x11, 0xE0)) {
      throw refusal("%s is a workbook or an archive, not text; save it as CSV", name);
    }
    if (begins(0x1F, 0x8B)) {
      throw refusal("%s is compressed; unpack it first", name);
    }
    Charset charset = detect();
    this.decoder = charset.newDecoder();
    if (!charset.equals(UTF_8)) {
      decoder.onMalformedInput(CodingErrorAction.REPLACE);
    }
  }

  private Charset detect() {
    if (skips(0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (skips(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (skips(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (skips(0xFE, 0xFF) || begins(0)) {
      return UTF_16BE;
    } else if (skips(0xFF, 0xFE) || (bytes.remaining() > 1 && bytes.get(1) == 0)) {
      return UTF_16LE;
    }
    return UTF_8;
  }

  private boolean begins(int... mark) {
    for (int at = 0; at < mark.length; at++) {
      if (at >= bytes.remaining() || bytes.get(at) != (byte) mark[at]) {
        return false;
      }
    }
    return true;
  }

  private boolean skips(int... mark) {
    boolean found = begins(mark);
    bytes.position(found ? mark.length : 0);
    return found;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
      if (!chars.hasRemaining() && !ended) {
        fill();
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decode() {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isError() && chars.hasRemaining()) {
      chars.put(Windows.CHARACTERS.charAt(bytes.get() & 0xFF));
      result = decoder.decode(bytes, chars, ended);
    }
    chars.flip();
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  @Override
  public boolean ready() throws IOException {
    return chars.hasRemaining() || ended || in.available() > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static final class Windows {
    static final String CHARACTERS = everyByte();

    private static String everyByte() {
      byte[] all = new byte[256];
      for (int value = 0; value < all.length; value++) {
        all[value] = (byte) value;
      }
      return new String(all, Charset.forName("windows-1252"));
    }
  }
}
