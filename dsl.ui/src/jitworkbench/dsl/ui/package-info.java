/** What the other plug-ins of the workbench need of the text editor. It is no public API. */
package jitworkbench.dsl.ui;
