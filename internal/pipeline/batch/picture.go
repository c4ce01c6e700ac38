package batch

// A Picture gives the fragments of a rectangle of the window their colours, one each.
type Picture struct {
	Words               []uint32 // packed, with the bottom row first
	Left, Bottom, Width int32
	Last                int32 // the index of the last word
}
