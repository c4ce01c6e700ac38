package browser

import (
	"bufio"
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

var (
	site        = flag.String("site", "", "the `folder` that make playground wrote")
	screenshots = flag.String("screenshots", "", "a `folder` for pictures of the page")
)

const moduleRoot = "../../.."

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func needSite(t *testing.T) {
	if *site == "" {
		t.Skip("these tests need Chromium and -site: run bash .ci/run playground")
	}
}

// build compiles a program as if it stood in a folder, and returns the executable.
func build(t *testing.T, dir, source string) string {
	t.Helper()
	program := filepath.Join(t.TempDir(), "program")
	command := exec.Command("go", "build", "-C", dir, "-ldflags=-s", "-o", program, source)
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%s does not compile: %v\n%s", source, err, output)
	}
	return program
}

// serve starts make serve's server on a free port, and returns its address.
func serve(t *testing.T) string {
	server := exec.CommandContext(t.Context(), build(t, moduleRoot+"/playground/serve", "."), *site, "0")
	server.Stderr = os.Stderr
	output, err := server.StdoutPipe()
	check(t, err)
	check(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() })
	address, err := bufio.NewReader(output).ReadString('\n')
	check(t, err)
	return strings.TrimSpace(address)
}

func startChromium(t *testing.T) context.Context {
	path, err := exec.LookPath("chromium")
	check(t, err)
	ctx, stop := chromedp.NewExecAllocator(context.Background(), append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.StartTimeout(2*time.Minute),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // without which root cannot start it
		chromedp.Flag("disable-gpu", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
	)...)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	check(t, chromedp.Do(ctx))
	return ctx
}

// A page is the playground in a tab. Each action returns once the pictures are up to date.
type page struct {
	t   *testing.T
	ctx context.Context
}

// load opens the page afresh. Anything on the console fails the test, and that includes a request to
// another site, which the page's security policy refuses.
func (p page) load(address string, screen chromedp.Action[chromedp.Void]) {
	ctx, stop := context.WithCancel(p.ctx)
	messages, done := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(done)
		for m, err := range messages {
			if err == nil {
				p.t.Errorf("the console has: %s: %s", m.Type, m.Text)
			}
		}
	}()
	p.t.Cleanup(func() { stop(); <-done })
	p.do(screen, chromedp.Navigate(address))
}

func (p page) do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	check(p.t, chromedp.Do(p.ctx, actions...))
	// Chromium delivers some events with the next frame.
	evaluate[bool](p, `new Promise(done => requestAnimationFrame(() => done(true)))`)
	_, err := chromedp.Run(p.ctx, chromedp.Poll[bool](`document.getElementById("stage").ariaBusy === "false"`, chromedp.WithPollingTimeout(2*time.Minute)))
	check(p.t, err)
}

func evaluate[T any](p page, format string, args ...any) T {
	p.t.Helper()
	result, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](fmt.Sprintf(format, args...), chromedp.EvalAwaitPromise))
	check(p.t, err)
	return result
}

func (p page) text(id string) string {
	return evaluate[string](p, `document.getElementById(%q).textContent`, id)
}

func (p page) value(id string) string {
	return evaluate[string](p, `document.getElementById(%q).value`, id)
}

// picture returns a canvas as a data URL.
func (p page) picture(name string) string {
	return evaluate[string](p, `document.getElementById(%q).toDataURL()`, name)
}

// press types keys into a control.
func (p page) press(selector, keys string, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	p.do(chromedp.Focus(chromedp.CSS(selector)), chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// choose clicks the label of a radio button.
func (p page) choose(name, value string) {
	p.t.Helper()
	p.do(chromedp.Click(chromedp.CSS(fmt.Sprintf("label:has([name=%s][value=%s])", name, value))))
}

type box struct{ X, Y, Width float64 }

// middle returns the centre of the middle picture, and its width.
func (p page) middle() box {
	return evaluate[box](p, `{ scrollTo(0, 0); const r = document.getElementById("gouraud").getBoundingClientRect();
		({X: r.x + r.width/2, Y: r.y + r.height/2, Width: r.width}) }`)
}

// drag moves the mouse with its button down, by shares of a picture's width.
func (p page) drag(right, down float64) {
	b := p.middle()
	x, y := b.X+right*b.Width, b.Y+down*b.Width
	p.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMousePressed, b.X, b.Y, chromedp.ButtonLeft),
		chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y, chromedp.ButtonLeft),
		chromedp.MouseEvent(input.DispatchMouseEventTypeMouseReleased, x, y, chromedp.ButtonLeft))
}

// swipe moves a finger to the right, by a share of a picture's width.
func (p page) swipe(right float64) {
	b := p.middle()
	for _, event := range []input.DispatchTouchEventParams{
		{Type: input.DispatchTouchEventTypeTouchStart, TouchPoints: []*input.TouchPoint{{X: b.X, Y: b.Y}}},
		{Type: input.DispatchTouchEventTypeTouchMove, TouchPoints: []*input.TouchPoint{{X: b.X + right*b.Width, Y: b.Y}}},
		{Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{}},
	} {
		_, err := chromedp.Call(p.ctx, input.DispatchTouchEvent, event)
		check(p.t, err)
	}
	p.do()
}

// drop drags a file onto the page.
func (p page) drop(path string) {
	b := p.middle()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1}
	for _, step := range []input.DispatchDragEventType{input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop} {
		_, err := chromedp.Call(p.ctx, input.DispatchDragEvent, input.DispatchDragEventParams{Type: step, X: b.X, Y: b.Y, Data: data})
		check(p.t, err)
	}
	p.do()
}

func (p page) screenshot(name string) {
	if *screenshots != "" {
		picture, err := chromedp.Run(p.ctx, chromedp.FullScreenshot(100))
		check(p.t, err)
		check(p.t, os.WriteFile(filepath.Join(*screenshots, name+".png"), picture, 0o644))
	}
}
