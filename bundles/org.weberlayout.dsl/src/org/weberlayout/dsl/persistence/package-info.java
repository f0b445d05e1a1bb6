/**
 * Reads a text as a whole EMF model, and turns changes to the model into small edits of that text.
 * It follows the grammar, so a new statement needs no code here.
 */
package org.weberlayout.dsl.persistence;
