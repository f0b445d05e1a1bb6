package org.weberlayout.dsl.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.text.Limits;

/** A file's text, and the form in which to write it back: its encoding and byte-order mark. */
public final class SourceText {
  /** Why a text is refused for its size. */
  public static final String TOO_LARGE =
      "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB";

  /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
  private static final List<Form> MARKED_FORMS =
      List.of(
          Form.marked("UTF-8", "efbbbf"),
          Form.marked("UTF-32LE", "fffe0000"),
          Form.marked("UTF-32BE", "0000feff"),
          Form.marked("UTF-16LE", "fffe"),
          Form.marked("UTF-16BE", "feff"));

  private final byte[] bytes;
  private final Form form;
  private final String text;

  private record Form(String encoding, byte[] mark) {
    static Form marked(String encoding, String hex) {
      return new Form(encoding, HexFormat.of().parseHex(hex));
    }

    /** Java's plain UTF-16 would add a mark on writing, so the byte order is named. */
    static Form unmarked(Charset charset, byte[] bytes) {
      if (!charset.equals(StandardCharsets.UTF_16)) {
        return new Form(charset.name(), new byte[0]);
      }
      return new Form(bytes.length > 0 && bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE", new byte[0]);
    }

    boolean begins(byte[] bytes) {
      return bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
  }

  private SourceText(byte[] bytes, Form form) throws UnreadableTextException {
    this.bytes = bytes;
    this.form = form;
    text = decodeStrictly();
  }

  /** Reads no further than the size limit. See {@link #decode}. */
  public static SourceText read(Path file, Optional<Charset> encoding)
      throws IOException, UnreadableTextException {
    try (InputStream input = Files.newInputStream(file)) {
      return read(input, encoding);
    }
  }

  /** Leaves the stream open. */
  public static SourceText read(InputStream input, Optional<Charset> encoding)
      throws IOException, UnreadableTextException {
    return decode(input.readNBytes(Limits.FILE_BYTES + 1), encoding);
  }

  /** A byte-order mark decides the encoding; without one it is {@code encoding}, or UTF-8. */
  public static SourceText decode(byte[] bytes, Optional<Charset> encoding)
      throws UnreadableTextException {
    if (bytes.length > Limits.FILE_BYTES) {
      throw new UnreadableTextException(Code.LIMIT, TOO_LARGE, "");
    }
    Form form =
        MARKED_FORMS.stream()
            .filter(marked -> marked.begins(bytes))
            .findFirst()
            .orElseGet(() -> Form.unmarked(encoding.orElse(StandardCharsets.UTF_8), bytes));
    return new SourceText(bytes.clone(), form);
  }

  /** Without the byte-order mark. */
  public String text() {
    return text;
  }

  /** As they were read. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** The new text in this file's form, so that unchanged text gives unchanged bytes. */
  public byte[] encode(String newText) throws UnreadableTextException {
    if (!Arrays.equals(encodeStrictly(text), bytes)) {
      String message = "writing " + form.encoding + " would change other bytes; save it as UTF-8";
      throw new UnreadableTextException(Code.ENCODING, message, "");
    }
    byte[] encoded = encodeStrictly(newText);
    if (encoded.length > Limits.FILE_BYTES) {
      throw new UnreadableTextException(Code.LIMIT, "with this change, " + TOO_LARGE, "");
    }
    return encoded;
  }

  private byte[] encodeStrictly(String content) throws UnreadableTextException {
    Charset charset = Charset.forName(form.encoding);
    CharBuffer characters = CharBuffer.wrap(content);
    try {
      ByteBuffer body = charset.newEncoder().encode(characters);
      return ByteBuffer.allocate(form.mark.length + body.remaining())
          .put(form.mark)
          .put(body)
          .array();
    } catch (CharacterCodingException | UnsupportedOperationException unfit) {
      String message = "the encoding " + form.encoding + " cannot hold this text; save it as UTF-8";
      throw new UnreadableTextException(
          Code.ENCODING, message, content.substring(0, characters.position()));
    }
  }

  private String decodeStrictly() throws UnreadableTextException {
    CharsetDecoder decoder = Charset.forName(form.encoding).newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes).position(form.mark.length);
    CharBuffer output =
        CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
    CoderResult result = decoder.decode(input, output, true);
    if (!result.isError()) {
      decoder.flush(output);
    }
    String decoded = output.flip().toString();
    int zero = decoded.indexOf(0);
    if (zero >= 0) {
      throw new UnreadableTextException(
          Code.ENCODING,
          "the file holds zero bytes: either it is not text, or its encoding is UTF-16 without a"
              + " byte-order mark; save it as UTF-8, or read it with --encoding UTF-16",
          decoded.substring(0, zero));
    }
    if (result.isError()) {
      throw new UnreadableTextException(Code.ENCODING, invalidByte(input.get()), decoded);
    }
    return decoded;
  }

  private String invalidByte(byte value) {
    String advice =
        form.mark.length > 0
            ? "which its byte-order mark declares; save the file again as UTF-8"
            : "so the file has another encoding; save it as UTF-8, or name the encoding, as in"
                + " --encoding windows-1252 (Western) or --encoding windows-1251 (Cyrillic)";
    String hex = HexFormat.of().withUpperCase().toHexDigits(value);
    return "byte 0x" + hex + " is not valid in the encoding " + form.encoding + ", " + advice;
  }
}
