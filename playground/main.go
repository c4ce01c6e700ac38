//go:build js && wasm

// Playground is the WebAssembly behind the page that make playground builds. It runs in a web worker,
// to which it gives a global object limn: see page/worker.js.
package main

import (
	"syscall/js"

	"github.com/limn/limn/material"
	"github.com/limn/limn/playground/internal/scene"
)

// An object is what js.ValueOf turns into one of JavaScript's.
type object = map[string]any

func main() {
	var stage scene.Stage
	shininess := object{}
	for _, name := range material.Names() {
		m, _ := material.Named(name)
		shininess[name] = m.Shininess
	}
	js.Global().Set("limn", object{
		"shininess": shininess,
		"draw":      method(&stage, draw),
		"open":      method(&stage, open),
	})
	select {}
}

// method makes a JavaScript function of one argument, which answers a failure with {error}.
func method(stage *scene.Stage, f func(*scene.Stage, js.Value) (object, error)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		answer, err := f(stage, args[0])
		if err != nil {
			return object{"error": err.Error()}
		}
		return answer
	})
}

func draw(stage *scene.Stage, form js.Value) (object, error) {
	frame, err := stage.Draw(scene.Settings{
		Size:      form.Get("size").Int(),
		Shape:     form.Get("shape").String(),
		Slices:    form.Get("slices").Int(),
		Turn:      form.Get("turn").Int(),
		Tilt:      form.Get("tilt").Int(),
		Light:     form.Get("light").String(),
		Azimuth:   form.Get("azimuth").Int(),
		Elevation: form.Get("elevation").Int(),
		Material:  form.Get("material").String(),
		Shininess: form.Get("shininess").Int(),
		Highlight: form.Get("highlight").String(),
	})
	if err != nil {
		return nil, err
	}
	pictures := object{}
	for _, p := range frame.Pictures {
		pixels := js.Global().Get("Uint8ClampedArray").New(len(p.Image.Pix))
		js.CopyBytesToJS(pixels, p.Image.Pix)
		pictures[p.Name] = object{"pixels": pixels, "milliseconds": p.Time.Seconds() * 1000}
	}
	return object{"pictures": pictures, "program": frame.Program}, nil
}

func open(stage *scene.Stage, file js.Value) (object, error) {
	content := make([]byte, file.Get("bytes").Length())
	js.CopyBytesToGo(content, file.Get("bytes"))
	summary, err := stage.Open(file.Get("name").String(), content)
	return object{"summary": summary}, err
}
