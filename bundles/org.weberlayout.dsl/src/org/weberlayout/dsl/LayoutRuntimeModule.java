package org.weberlayout.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.IResourceValidator;
import org.weberlayout.dsl.resource.LayoutResource;
import org.weberlayout.dsl.resource.LayoutResourceValidator;
import org.weberlayout.dsl.resource.TokenizingParser;
import org.weberlayout.dsl.syntax.Literals;

/**
 * Makes a whole file available as an EMF resource, for the language server and other Xtext clients.
 */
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
  public Class<? extends XtextResource> bindXtextResource() {
    return LayoutResource.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return LayoutResourceValidator.class;
  }
}
