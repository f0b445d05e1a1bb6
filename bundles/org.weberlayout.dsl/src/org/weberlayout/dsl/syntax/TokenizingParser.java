package org.weberlayout.dsl.syntax;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.weberlayout.dsl.parser.antlr.LayoutParser;

/** The generated parser, fed by our tokenizer. */
public class TokenizingParser extends LayoutParser {
  @Override
  protected TokenSource createLexer(CharStream stream) {
    String text = stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1);
    return new AntlrTokens(new Tokenizer(text, 0)::next);
  }

  /** An edit can join or split runs of cells far from it, so the text is always parsed whole. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }
}
