module github.com/limn/limn/playground/serve

go 1.26.0
