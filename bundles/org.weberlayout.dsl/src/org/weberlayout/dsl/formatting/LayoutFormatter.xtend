package org.weberlayout.dsl.formatting

import java.util.ArrayList
import java.util.List
import org.weberlayout.dsl.syntax.Cells
import org.weberlayout.dsl.syntax.Phrase
import org.weberlayout.dsl.syntax.Phrases
import org.weberlayout.dsl.syntax.Term
import org.weberlayout.dsl.syntax.Token
import org.weberlayout.dsl.syntax.Tokenizer
import org.weberlayout.dsl.text.LineIndex
import org.weberlayout.dsl.text.Span
import org.weberlayout.dsl.text.TextEdit

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__CELLS
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME

/**
 * Gives each statement, annotation and chart row a line, and lines up the cells of a chart. The
 * author keeps comments, single blank lines, and the breaks in long lists, routes and chains.
 *
 * It works on tokens, not on the node model, where a cell is no node and a large file does not fit.
 */
class LayoutFormatter {
	static val String INDENT = "  "
	static val String CONTINUED = "    "

	val String text
	val String lineEnd
	val StringBuilder output = new StringBuilder
	int position

	/** The text must have no syntax errors. */
	new(String text, String lineEnd) {
		this.text = text
		this.lineEnd = lineEnd
	}

	/** At most one edit for each statement. */
	def List<TextEdit> edits() {
		val List<TextEdit> edits = new ArrayList
		for (Phrase phrase : Phrases.of(text)) {
			val int start = position
			format(phrase)
			flush(start, edits)
		}
		val int start = position
		writeComments(text.length, "")
		position = text.length
		output.append(lineEnd)
		flush(start, edits)
		return edits
	}

	private def void format(Phrase phrase) {
		val ChartGrid grid = if(phrase.keyword == "weights") new ChartGrid(text, phrase)
		var Term previous = null
		for (Term term : phrase.terms) {
			if (previous === null) {
				writeOnNewLine(term.span, "", "")
			} else if (term.feature === CHART_ROW__NAME) {
				grid.startRow(term.span)
				writeOnNewLine(term.span, INDENT, INDENT)
			} else if (term.feature === CHART_ROW__CELLS) {
				Cells.forEach(text, term.span)[Span cell|writeInLine(cell, grid.gapBefore(cell), false)]
			} else if (term.isKeyword("}")) {
				writeOnNewLine(term.span, "", INDENT)
			} else if (previous.isKeyword(")") && term.isKeyword(phrase.keyword)) {
				writeOnNewLine(term.span, "", "")
			} else {
				writeInLine(term.span, gap(previous, term), mayBreak(previous, term))
			}
			previous = term
		}
	}

	private static def String gap(Term previous, Term term) {
		val boolean opens = previous.isKeyword("(") || previous.isKeyword("@at") || previous.isKeyword("@solution")
		val boolean closes = term.isKeyword(")") || term.isKeyword(",") || term.isKeyword(":")
		return if(opens || closes) "" else " "
	}

	private static def boolean mayBreak(Term previous, Term term) {
		val boolean follows = previous.isKeyword(",") || previous.isKeyword(":") || previous.isKeyword("->")
		return term.isKeyword("->") || term.isKeyword("before") || term.isName && (follows || previous.isKeyword("("))
	}

	private def void writeOnNewLine(Span span, String indent, String commentIndent) {
		writeComments(span.offset, commentIndent)
		if (position > 0) {
			breakLine(span.offset, indent)
		}
		copy(span)
	}

	private def void writeInLine(Span span, String gap, boolean mayBreak) {
		val int before = position
		writeComments(span.offset, CONTINUED)
		val boolean afterComment = position > before
		if ((mayBreak || afterComment) && breaksBefore(span.offset) > 0) {
			output.append(lineEnd).append(CONTINUED)
		} else {
			output.append(if(afterComment) " " else gap)
		}
		copy(span)
	}

	/** A comment stays on the line it shares, at the distance its author chose, or on its own. */
	private def void writeComments(int end, String indent) {
		if (position == end) {
			return
		}
		val Tokenizer tokenizer = new Tokenizer(text, position)
		for (var Token token = tokenizer.next; token.offset < end; token = tokenizer.next) {
			if (token.isComment) {
				if (position > 0 && breaksBefore(token.offset) > 0) {
					breakLine(token.offset, indent)
				} else if (position > 0) {
					output.append(" ".repeat(Math.max(1, token.offset - position)))
				}
				output.append(token.text.replaceAll("\r\n?|\n", lineEnd))
				position = token.end
			} else if (token.kind !== Token.Kind.SPACE || token.end >= end) {
				// One more token could be the whole rest of a chart's row, for each of its cells.
				return
			}
		}
	}

	private def void breakLine(int next, String indent) {
		output.append(lineEnd.repeat(if(breaksBefore(next) > 1) 2 else 1)).append(indent)
	}

	private def int breaksBefore(int next) {
		var int breaks = 0
		for (var int offset = position; offset < next; offset++) {
			if (LineIndex.isBreak(text.charAt(offset)) && !text.startsWith("\r\n", offset)) {
				breaks++
			}
		}
		return breaks
	}

	private def void copy(Span span) {
		output.append(text, span.offset, span.end)
		position = span.end
	}

	/** Turns what was written for the text from {@code start} on into the smallest single edit. */
	private def void flush(int start, List<TextEdit> edits) {
		val int common = Math.min(position - start, output.length)
		var int head = 0
		while (head < common && text.charAt(start + head) === output.charAt(head)) {
			head++
		}
		var int tail = 0
		while (head + tail < common && text.charAt(position - 1 - tail) === output.charAt(output.length - 1 - tail)) {
			tail++
		}
		if (head + tail < Math.max(position - start, output.length)) {
			// An editor cannot address the middle of a CRLF.
			if (head > 0 && text.startsWith("\r\n", start + head - 1)) {
				head--
			}
			if (tail > 0 && text.startsWith("\r\n", position - tail - 1)) {
				tail--
			}
			edits.add(TextEdit.replace(Span.between(start + head, position - tail), output.substring(head, output.length - tail)))
		}
		output.length = 0
	}
}
