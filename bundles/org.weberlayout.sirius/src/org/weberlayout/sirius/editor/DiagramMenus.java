package org.weberlayout.sirius.editor;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.SubContributionItem;
import org.eclipse.ui.IEditorPart;

/** Takes from Sirius's menus what cannot work on a plan, whose text decides places and looks. */
public final class DiagramMenus {
  private static final Set<String> UNFIT =
      Set.of(
          "arrangeMenu",
          "formatMenu",
          "filtersMenu",
          "straightenToMenu",
          "org.eclipse.sirius.diagram.ui.popup.hideReveal",
          "selectHiddenElementsAction",
          "copy",
          "cut",
          "paste",
          "duplicate",
          "copyFormatAction",
          "pasteFormatAction",
          "pasteLayoutAction",
          "pasteStyleAction",
          "pasteStylePureGraphicalAction",
          "pasteImageAction");

  /** All that stays of the menu bar's Diagram menu. */
  private static final Set<String> FIT =
      Set.of("selectMenu", "zoomContributionItem", "validateAction");

  private static final Set<IContributionItem> HIDDEN =
      Collections.newSetFromMap(new WeakHashMap<>());

  private DiagramMenus() {}

  /** All diagram editors share these menus, so any other diagram gets its items back. */
  public static void fitMenuBar(IEditorPart editor, boolean showsPlan) {
    HIDDEN.forEach(item -> item.setVisible(true));
    HIDDEN.clear();
    IMenuManager bar = editor.getEditorSite().getActionBars().getMenuManager();
    hide(bar.findMenuUsingPath("diagramMenu"), id -> showsPlan && !FIT.contains(id));
    hide(
        bar.findMenuUsingPath("edit"),
        id -> showsPlan && id.endsWith("Action") && UNFIT.contains(id));
  }

  static void removeUnfit(IMenuManager menu) {
    for (IContributionItem item : menu.getItems()) {
      if (item.getId() != null && UNFIT.contains(item.getId())) {
        menu.remove(item);
      } else if (item instanceof IMenuManager below) {
        removeUnfit(below);
      }
    }
  }

  private static void hide(IMenuManager menu, Predicate<String> unfit) {
    if (menu == null) {
      return;
    }
    for (IContributionItem wrapper : menu.getItems()) {
      IContributionItem item =
          wrapper instanceof SubContributionItem sub ? sub.getInnerItem() : wrapper;
      if (item.getId() != null
          && unfit.test(item.getId())
          && !item.isGroupMarker()
          && item.isVisible()) {
        item.setVisible(false);
        HIDDEN.add(item);
      }
    }
    menu.markDirty();
  }
}
