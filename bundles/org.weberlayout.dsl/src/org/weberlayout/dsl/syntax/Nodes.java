package org.weberlayout.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.weberlayout.dsl.text.Span;

/** Where the elements of a parsed model stand in the text. */
public final class Nodes {
  private Nodes() {}

  /** From its first token to its last. */
  public static Span span(EObject element) {
    return span(NodeModelUtils.getNode(element));
  }

  /** The feature's first value, or the whole element where the text gives none. */
  public static Span span(EObject element, EStructuralFeature feature) {
    return span(element, feature, 0);
  }

  public static Span span(EObject element, EStructuralFeature feature, int index) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return index < nodes.size() ? span(nodes.get(index)) : span(element);
  }

  public static List<Span> spans(EObject element, EStructuralFeature feature) {
    return NodeModelUtils.findNodesForFeature(element, feature).stream().map(Nodes::span).toList();
  }

  /** The element's first keyword. */
  public static Span keyword(EObject element) {
    for (ILeafNode leaf : NodeModelUtils.getNode(element).getLeafNodes()) {
      if (leaf.getGrammarElement() instanceof Keyword) {
        return span(leaf);
      }
    }
    return span(element);
  }

  private static Span span(INode node) {
    return new Span(node.getOffset(), node.getLength());
  }
}
