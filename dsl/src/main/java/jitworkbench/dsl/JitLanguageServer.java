package jitworkbench.dsl;

import java.io.InputStream;
import java.io.OutputStream;
import jitworkbench.dsl.editor.Advisor;
import jitworkbench.dsl.internal.lsp.Server;

/** The editor services over the Language Server Protocol. */
public final class JitLanguageServer {
  private JitLanguageServer() {}

  /**
   * Serves one client until it says {@code exit} or its stream or its process ends. The advisor's
   * findings are among the diagnostics, and its fixes are code actions.
   *
   * @return whether the client asked for a shutdown first, as the protocol wants
   */
  public static boolean serve(InputStream fromClient, OutputStream toClient, Advisor advisor) {
    return Server.serve(fromClient, toClient, advisor);
  }
}
