package batch

// StippleSteps is the number of steps in a pixel that a line's stipple counter has. A smooth strip's
// segments may be far shorter than a pixel, and the longest line's count still fits in 32 bits.
const StippleSteps = 1 << 14
