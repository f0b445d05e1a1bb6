package org.weberlayout.cli.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.text.Decimals;

/** A JSON object on one line, its numbers plain decimals. */
public final class JsonLine {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /**
   * The value is text, a number, a boolean, another object, a list, or an optional that stands for
   * null.
   */
  public JsonLine with(String name, Object value) {
    members.put(name, value);
    return this;
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      write(json, this);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static void write(JsonWriter json, Object value) throws IOException {
    if (value instanceof JsonLine object) {
      json.beginObject();
      for (Map.Entry<String, Object> member : object.members.entrySet()) {
        write(json.name(member.getKey()), member.getValue());
      }
      json.endObject();
    } else if (value instanceof List<?> list) {
      json.beginArray();
      for (Object element : list) {
        write(json, element);
      }
      json.endArray();
    } else if (value instanceof Optional<?> optional) {
      write(json, optional.orElse(null));
    } else if (value instanceof BigDecimal decimal) {
      json.jsonValue(Decimals.plain(decimal));
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else if (value instanceof Number whole) {
      json.value(whole.longValue());
    } else {
      json.value((String) value);
    }
  }
}
