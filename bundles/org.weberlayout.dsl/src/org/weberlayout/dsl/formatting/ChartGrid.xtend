package org.weberlayout.dsl.formatting

import java.util.Arrays
import org.weberlayout.core.text.Limits
import org.weberlayout.dsl.syntax.Cells
import org.weberlayout.dsl.syntax.Phrase
import org.weberlayout.dsl.syntax.Term
import org.weberlayout.dsl.text.Span

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__CELLS
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME

/** Pads the cells of one chart so that each column ends at one place. */
package class ChartGrid {
	/** A wider name or cell sticks out, and does not widen every row. */
	static val int WIDEST = 40

	static val int MOST_COLUMNS = Limits.OBJECTS + Limits.ZONES_AND_POINTS

	val String text
	int[] widths = newIntArrayOfSize(0)
	int nameWidth
	int column
	int namePadding

	new(String text, Phrase chart) {
		this.text = text
		var int rows = 0
		for (Term term : chart.terms) {
			if (term.feature === CHART_ROW__NAME) {
				nameWidth = Math.max(nameWidth, width(term.span))
				column = 0
				rows++
			} else if (term.feature === CHART_ROW__CELLS) {
				Cells.forEach(text, term.span)[Span cell|measure(cell)]
			}
		}
		val long paddedSize = rows * (Arrays.stream(widths).asLongStream.sum + widths.length)
		// A chart that padding might push past the limit on a file is left tight.
		if (paddedSize > Limits.FILE_BYTES / 2) {
			widths = newIntArrayOfSize(0)
		}
	}

	def void startRow(Span name) {
		column = 0
		namePadding = nameWidth - width(name)
	}

	/** The space before the next cell of the row. */
	def String gapBefore(Span cell) {
		val int padding = if(column < widths.length) widths.get(column) - width(cell) else 0
		val String gap = " ".repeat(1 + padding + if(column == 0) namePadding else 0)
		column++
		return gap
	}

	private def void measure(Span cell) {
		if (column < MOST_COLUMNS) {
			if (column == widths.length) {
				widths = Arrays.copyOf(widths, column + 1)
			}
			widths.set(column, Math.max(widths.get(column), width(cell)))
			column++
		}
	}

	private def int width(Span span) {
		return Math.min(WIDEST, text.codePointCount(span.offset, span.end))
	}
}
