package jitworkbench.dsl.internal.lsp;

import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Stands in the way of all messages. After a shutdown it refuses the client's requests and drops
 * its notifications but {@code exit}. It tells when a message cannot be sent.
 */
final class Gate implements Function<MessageConsumer, MessageConsumer> {
  private final Runnable onLostClient;
  private volatile MessageConsumer toClient = message -> {};
  private volatile boolean shut;

  Gate(Runnable onLostClient) {
    this.onLostClient = onLostClient;
  }

  void shut() {
    shut = true;
  }

  boolean isShut() {
    return shut;
  }

  /** LSP4J calls this once for each direction. */
  @Override
  public MessageConsumer apply(MessageConsumer next) {
    if (next instanceof RemoteEndpoint) {
      return message -> receive(message, next);
    }
    toClient = message -> send(message, next);
    return toClient;
  }

  private void receive(Message message, MessageConsumer server) {
    if (shut && message instanceof RequestMessage request) {
      ResponseMessage refusal = new ResponseMessage();
      refusal.setRawId(request.getRawId());
      refusal.setError(
          new ResponseError(
              ResponseErrorCode.InvalidRequest, "The server is shut down. Send exit.", null));
      toClient.consume(refusal);
    } else if (!(shut
        && message instanceof NotificationMessage notice
        && !"exit".equals(notice.getMethod()))) {
      server.consume(message);
    }
  }

  private void send(Message message, MessageConsumer stream) {
    try {
      stream.consume(message);
    } catch (RuntimeException lost) {
      onLostClient.run();
    }
  }
}
