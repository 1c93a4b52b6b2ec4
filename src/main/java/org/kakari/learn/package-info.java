/** Features, weights and optimisers for every trained log-linear model. Internal. */
@NullMarked
package org.kakari.learn;

import org.jspecify.annotations.NullMarked;
