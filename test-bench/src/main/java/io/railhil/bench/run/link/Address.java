package io.railhil.bench.run.link;

import io.railhil.bridge.remote.Endpoint;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A link's address as a user writes it.
 *
 * @param place the kind of link, or null for a plain HOST:PORT
 */
public record Address(@Nullable LinkKind place, boolean tls, Endpoint endpoint) {
  private static final Pattern SCHEME = Pattern.compile("(mqtt|tcp)(s?)://(.*)");

  /** Reads an address to listen on, where the scheme may be left out and the port may be 0. */
  public static Address toListenOn(String text) {
    Matcher url = SCHEME.matcher(text);
    return url.matches()
        ? of(url, Endpoint.parse(url.group(3)))
        : new Address(null, false, Endpoint.parse(text));
  }

  /** Reads a URL to connect to. */
  public static Address toConnectTo(String text, String expected) {
    Matcher url = SCHEME.matcher(text);
    if (!url.matches()) {
      throw new IllegalArgumentException("expected " + expected);
    }
    return of(url, Endpoint.parseUrl(url.group(1) + url.group(2), text));
  }

  private static Address of(Matcher url, Endpoint endpoint) {
    LinkKind place = LinkKind.valueOf(url.group(1).toUpperCase(Locale.ROOT));
    return new Address(place, !url.group(2).isEmpty(), endpoint);
  }
}
