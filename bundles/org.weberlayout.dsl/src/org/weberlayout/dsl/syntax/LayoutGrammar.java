package org.weberlayout.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.weberlayout.dsl.layout.LayoutPackage;
import org.weberlayout.dsl.services.LayoutGrammarAccess;

/** The grammar, loaded once. It is wired by hand, since an injector would double the start-up. */
public final class LayoutGrammar {
  private static final String BINARY = "/org/weberlayout/dsl/Layout.xtextbin";

  public static final LayoutGrammarAccess ACCESS = load();

  /** The words that need quotes to be a name. */
  public static final Set<String> RESERVED = reservedWords();

  /** Where a file begins. */
  public static final GrammarState HEADER = GrammarState.start(ACCESS.getHeaderRule());

  /** Where each further statement begins. */
  public static final GrammarState STATEMENT = GrammarState.start(ACCESS.getStatementRule());

  private LayoutGrammar() {}

  private static LayoutGrammarAccess load() {
    GrammarProvider provider =
        new GrammarProvider("org.weberlayout.dsl.Layout", LayoutGrammar::grammarResources);
    provider.setClassLoader(LayoutGrammar.class.getClassLoader());
    return new LayoutGrammarAccess(provider);
  }

  private static XtextResourceSet grammarResources() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.setClasspathURIContext(LayoutGrammar.class.getClassLoader());
    for (EPackage used : new EPackage[] {XtextPackage.eINSTANCE, LayoutPackage.eINSTANCE}) {
      resources.getPackageRegistry().put(used.getNsURI(), used);
    }
    // Read here, since Xtext would go through a URL connection, which is slow to set up.
    Resource grammar =
        new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + BINARY));
    resources.getResources().add(grammar);
    try (InputStream in = LayoutGrammar.class.getResourceAsStream(BINARY)) {
      grammar.load(in, null);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return resources;
  }

  private static Set<String> reservedWords() {
    Set<String> words = new TreeSet<>(GrammarUtil.getAllKeywords(ACCESS.getGrammar()));
    words.removeIf(keyword -> !Character.isLetter(keyword.charAt(0)));
    for (Keyword allowed : GrammarUtil.containedKeywords(ACCESS.getNameRule())) {
      words.remove(allowed.getValue());
    }
    return Collections.unmodifiableSet(words);
  }
}
