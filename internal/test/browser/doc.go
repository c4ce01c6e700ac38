// Package browser tests the playground in Chromium. It is a module of its own to keep chromedp out of
// limn's requirements.
//
//	make playground OUT=/tmp/site
//	go test -C internal/test/browser . -site /tmp/site -screenshots /tmp
package browser
