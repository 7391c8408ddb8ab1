package jitworkbench.dsl.internal.xtext;

/**
 * Registers {@code .jit} files as plain Xtext resources, which are saved through Xtext's
 * serializer. Tools that must keep the text take a {@code JitResource}, and reading a line needs
 * neither.
 */
public final class JitStandaloneSetup extends JitStandaloneSetupGenerated {}
