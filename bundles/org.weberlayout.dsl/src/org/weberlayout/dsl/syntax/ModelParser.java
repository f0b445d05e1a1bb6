package org.weberlayout.dsl.syntax;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.parser.antlr.internal.InternalLayoutParser;

/**
 * Builds the EMF model of some of a text's statements with the generated parser. A model with its
 * nodes takes a hundred times the memory of its text, so a large file is parsed piece by piece.
 */
public final class ModelParser {
  private static final ITokenDefProvider TOKEN_NAMES = () -> AntlrTokens.NAMES;

  private static final class ElementFactory extends DefaultEcoreElementFactory {
    private final AntlrTokenToStringConverter tokenText = new AntlrTokenToStringConverter();

    ElementFactory() {
      setConverterService(new Literals());
    }

    @Override
    protected Object getTokenAsStringIfPossible(Object tokenOrValue) {
      return tokenText.getTokenAsStringIfPossible(tokenOrValue);
    }
  }

  private ModelParser() {}

  /**
   * The phrases must be well formed. The nodes know their offsets but not their text, since a root
   * node indexes the lines of its whole text, and doing so for each piece would be quadratic.
   */
  public static LayoutFile parse(List<Phrase> phrases) {

    List<Token> tokens = new ArrayList<>();
    for (Phrase phrase : phrases) {
      for (Term term : phrase.terms()) {
        tokens.add(term.token());
      }
    }
    Iterator<Token> remaining = tokens.iterator();
    Token end = new Token(Token.Kind.END, "", 0, 0);
    XtextTokenStream stream =
        new XtextTokenStream(
            new AntlrTokens(() -> remaining.hasNext() ? remaining.next() : end), TOKEN_NAMES) {
          @Override
          public String toString() {
            return "";
          }
        };
    stream.setInitialHiddenTokens();
    InternalLayoutParser parser = new InternalLayoutParser(stream, LayoutGrammar.ACCESS);
    parser.setTokenTypeMap(AntlrTokens.NAMES);
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    parser.setNodeModelBuilder(new NodeModelBuilder());
    parser.setSemanticModelBuilder(new ElementFactory());
    parser.setUnorderedGroupHelper(new IUnorderedGroupHelper.Null());
    try {
      return (LayoutFile) parser.parse().getRootASTElement();
    } catch (RecognitionException impossible) {
      throw new IllegalArgumentException("the phrases are not well formed", impossible);
    }
  }
}
