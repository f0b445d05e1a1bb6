package org.weberlayout.ui.commands;

import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.Ui;

/** The keys that solve hold in every view, but only while the active editor shows a layout. */
public final class SolveKeys extends Expression {
  public static final String CONTEXT = Ui.BUNDLE + ".solving";

  private SolveKeys() {}

  public static void activate() {
    PlatformUI.getWorkbench()
        .getService(IContextService.class)
        .activateContext(CONTEXT, new SolveKeys());
  }

  @Override
  public EvaluationResult evaluate(IEvaluationContext context) {
    return EvaluationResult.valueOf(
        context.getVariable(ISources.ACTIVE_EDITOR_NAME) instanceof IEditorPart editor
            && LayoutEditors.layoutOf(editor).isPresent());
  }

  @Override
  public void collectExpressionInfo(ExpressionInfo info) {
    info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
  }
}
