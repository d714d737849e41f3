package io.railhil.bridge.mqtt;

/**
 * A subscription's topic filter, where {@code +} is any one level and {@code #} all that follow.
 */
record TopicFilter(String text) {
  /** Returns whether MQTT allows the filter. */
  boolean isValid() {
    String[] levels = text.split("/", -1);
    for (int i = 0; i < levels.length; i++) {
      boolean wild = levels[i].equals("+") || (levels[i].equals("#") && i == levels.length - 1);
      if (!wild && (levels[i].contains("+") || levels[i].contains("#"))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  boolean matches(String topic) {
    if (topic.startsWith("$") && !text.startsWith("$")) {
      return false;
    }
    int at = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '#' || (at == topic.length() && text.startsWith("/#", i))) {
        return true;
      }
      if (next == '+') {
        int slash = topic.indexOf('/', at);
        at = slash < 0 ? topic.length() : slash;
      } else if (at == topic.length() || topic.charAt(at++) != next) {
        return false;
      }
    }
    return at == topic.length();
  }
}
