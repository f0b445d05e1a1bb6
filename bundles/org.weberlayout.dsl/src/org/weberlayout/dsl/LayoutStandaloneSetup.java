package org.weberlayout.dsl;

import com.google.inject.Injector;
import org.weberlayout.dsl.resource.LayoutResourceFactory;

/** For tools that ask for a language's Xtext set-up. Others need only the resource factory. */
public class LayoutStandaloneSetup extends LayoutStandaloneSetupGenerated {
  @Override
  public void register(Injector injector) {
    LayoutResourceFactory.register();
  }
}
