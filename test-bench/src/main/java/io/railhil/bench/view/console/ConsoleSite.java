package io.railhil.bench.view.console;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandler.Sharable;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.view.page.Page;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Serves the page's fixed files, and lets only the page itself through to the WebSocket. Checking
 * Host defeats DNS rebinding, and checking Origin keeps other sites in the same browser out.
 */
@Sharable
@SuppressWarnings("FutureReturnValueIgnored") // A browser that fails is closed, and reconnects.
final class ConsoleSite extends SimpleChannelInboundHandler<FullHttpRequest> {
  static final String SOCKET = "/socket";

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private record Asset(String type, String text) {}

  private final Map<String, Asset> assets = new HashMap<>();

  ConsoleSite() {
    assets.put("/", new Asset("html", resource("console.html")));
    assets.put("/console.css", new Asset("css", Page.styles() + resource("console.css")));
    assets.put("/uplot.js", new Asset("javascript", Page.plotLibrary()));
    for (String module : List.of("console", "dom", "desk", "gauges", "train", "faults", "plots")) {
      assets.put("/" + module + ".js", new Asset("javascript", resource(module + ".js")));
    }
  }

  private static String resource(String name) {
    return TextFiles.resource(ConsoleSite.class, name);
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
    Asset asset = assets.get(request.uri());
    if (request.decoderResult().isFailure()) {
      refuse(context, HttpResponseStatus.BAD_REQUEST);
    } else if (!isOwn(request, ((InetSocketAddress) context.channel().localAddress()).getPort())) {
      refuse(context, HttpResponseStatus.FORBIDDEN);
    } else if (!request.method().equals(HttpMethod.GET)) {
      refuse(context, HttpResponseStatus.METHOD_NOT_ALLOWED);
    } else if (request.uri().equals(SOCKET)) {
      context.fireChannelRead(request.retain());
    } else if (asset == null) {
      refuse(context, HttpResponseStatus.NOT_FOUND);
    } else {
      answer(context, HttpResponseStatus.OK, asset);
    }
  }

  private static boolean isOwn(FullHttpRequest request, int port) {
    List<String> hosts = request.headers().getAll("Host");
    List<String> origins = request.headers().getAll("Origin");
    if (hosts.size() != 1
        || !Set.of("127.0.0.1:" + port, "localhost:" + port).contains(hosts.get(0))) {
      return false;
    }
    return origins.isEmpty()
        ? !request.uri().equals(SOCKET)
        : origins.equals(List.of("http://" + hosts.get(0)));
  }

  private static void refuse(ChannelHandlerContext context, HttpResponseStatus status) {
    answer(context, status, new Asset("plain", status + "\n"));
  }

  private static void answer(
      ChannelHandlerContext context, HttpResponseStatus status, Asset asset) {
    FullHttpResponse response =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1,
            status,
            Unpooled.wrappedBuffer(asset.text().getBytes(StandardCharsets.UTF_8)));
    response
        .headers()
        .set("Content-Type", "text/" + asset.type() + "; charset=utf-8")
        .setInt("Content-Length", response.content().readableBytes())
        .set("Content-Security-Policy", POLICY)
        .set("X-Content-Type-Options", "nosniff")
        .set("Cache-Control", "no-store")
        .set("Connection", "close");
    context.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
  }
}
