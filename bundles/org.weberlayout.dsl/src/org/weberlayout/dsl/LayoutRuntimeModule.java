package org.weberlayout.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IResourceFactory;
import org.weberlayout.dsl.resource.LayoutResourceFactory;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.syntax.TokenizingParser;

/** Gives Xtext's clients our tokenizer, values and resources. */
public class LayoutRuntimeModule extends AbstractLayoutRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return TokenizingParser.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Literals.class;
  }

  @Override
  public Class<? extends IResourceFactory> bindIResourceFactory() {
    return LayoutResourceFactory.class;
  }
}
