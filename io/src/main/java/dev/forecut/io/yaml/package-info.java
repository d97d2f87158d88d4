/** Reading YAML files, with the line of every fault. */
@NullMarked
package dev.forecut.io.yaml;

import org.jspecify.annotations.NullMarked;
