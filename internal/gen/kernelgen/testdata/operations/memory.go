package operations

import "github.com/limn/limn/internal/lanes"

type (
	quad   [4]uint32
	double [2]quad
	triple [3]quad
	line   [4]quad
	long   [5]quad
)

func (q quad) sum(before uint32) uint32 { return fold([4]uint32{q[0], q[1], q[2], q[3]}, before) }

func gathersKernel(out *results, table *[16]uint32, words, at, rising []uint32, n int) {
	for i := range lanes.Each(n) {
		lanes.Prefetch(&words[0])
		out[0][i], out[1][i], out[2][i] = words[at[i]], table[at[i]&15], words[lanes.Near(rising[i])]
		out[3][i], out[4][i], out[5][i], out[6][i] = lanes.Four(words, int32(at[i]))
		out[7][i], out[8][i], _, _ = lanes.Four(words, int32(at[i]>>1))
		_, _, out[9][i], _ = lanes.Four(words, int32(at[i]>>2))
	}
}

func squaresKernel(out *results, words, at, rows []uint32, n int) {
	for i := range lanes.Padded(n) {
		out[0][i], out[1][i], out[2][i], out[3][i] = lanes.Square(words, int32(at[i]), int32(rows[i]))
		out[4][i], out[5][i], out[6][i], out[7][i] = lanes.Square(words, int32(at[i]), int32(rows[0]))
	}
	for i := range lanes.Each(n) {
		out[8][i], _, _, _ = lanes.Square(words, int32(at[i]), 0)
	}
	for i := range lanes.Paired(n) {
		_, out[9][i], _, out[10][i] = lanes.Square(words, int32(at[i]), 3)
	}
}

// pairedGathersKernel gives each vector of a pair its own gathers.
func pairedGathersKernel(out *results, table *[16]uint32, words, at []uint32, n int) {
	for i := range lanes.Paired(n) {
		a, b, c, d := lanes.Four(words, int32(at[i]))
		out[0][i], out[1][i], out[2][i] = words[at[i]], table[at[i]&15], quad{a, b, c, d}.sum(uint32(i))
	}
}

func gatherRecordsKernel(out *results, a []quad, b []double, c []triple, d []line, e []long, at []uint32, n int) {
	for i := range lanes.Each(n) {
		p, q, r, s, t := a[at[i]], b[at[i]], c[at[i]], d[at[i]], e[at[i]]
		out[0][i] = p.sum(q[0].sum(q[1].sum(r[0].sum(r[1].sum(r[2].sum(0))))))
		out[1][i] = s[0].sum(s[1].sum(s[2].sum(s[3].sum(t[0].sum(t[1].sum(t[2].sum(t[3].sum(t[4].sum(0)))))))))
		out[2][i], out[3][i] = r[1].sum(0), p.sum(0)
	}
}

// turnRecordsKernel loads and stores records that lie side by side.
func turnRecordsKernel(a []quad, b []double, c []triple, d []line, e []long, n int) {
	for i := range lanes.Padded(n) {
		p, q, r, s, t := a[i], b[i], c[i], d[i], e[i]
		a[i], b[i], c[i] = quad{p[3], p[0], 7, 7}, double{t[4], q[0]}, triple{q[1], s[3], r[0]}
		d[i], e[i] = line{r[1], r[2], t[0], p}, long{s[0], s[1], s[2], t[1], quad{t[2][0], t[3][1], p[1], p[2]}}
	}
}
