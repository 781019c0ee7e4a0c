package dev.markup.lsp;

import com.sun.net.httpserver.Headers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageProducer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.ConcurrentMessageProcessor;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * Reads each message whole before it is parsed. LSP4J would take the rest of a long malformed one
 * for the next one's header.
 */
final class WholeMessageLauncher extends LSPLauncher.Builder<LanguageClient> {
  private @Nullable MessageProducer producer;

  @Override
  protected RemoteEndpoint createRemoteEndpoint(MessageJsonHandler json) {
    RemoteEndpoint endpoint = super.createRemoteEndpoint(json);
    producer =
        new StreamMessageProducer(input, json, endpoint) {
          @Override
          protected boolean handleMessage(InputStream in, Headers headers) {
            try {
              byte[] body = in.readNBytes(headers.contentLength);
              return body.length == headers.contentLength
                  && super.handleMessage(new ByteArrayInputStream(body), headers);
            } catch (IOException closed) {
              return false;
            }
          }
        };
    return endpoint;
  }

  @Override
  protected ConcurrentMessageProcessor createMessageProcessor(
      MessageProducer usual, MessageConsumer consumer, LanguageClient client) {
    return super.createMessageProcessor(Objects.requireNonNull(producer), consumer, client);
  }
}
