/** Has JLaTeXMath lay a tree out, and takes down what it draws. */
@NullMarked
package beambook.typeset.layout;

import org.jspecify.annotations.NullMarked;
