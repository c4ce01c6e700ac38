package parallel

import (
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
)

func TestEveryTaskIsDoneOnce(t *testing.T) {
	var team Team
	for _, workers := range []int{1, 2, 3, 50} {
		for _, count := range []int{0, 1, 2, 7, 1000} {
			times := make([]atomic.Int32, count)
			team.Run(workers, count, func(worker, number int) bool {
				if worker >= workers {
					t.Errorf("there is a worker %d among %d", worker, workers)
				}
				times[number].Add(1)
				return true
			})
			for number := range times {
				if n := times[number].Load(); n != 1 {
					t.Fatalf("%d workers did task %d of %d %d times", workers, number, count, n)
				}
			}
		}
	}
}

func TestAWorkerStopsAfterFalseButTheFirstTaskIsAlwaysDone(t *testing.T) {
	var team Team
	for range 200 {
		var done, first atomic.Int32
		team.Run(4, 1000, func(_, number int) bool {
			done.Add(1)
			if number == 0 {
				first.Add(1)
			}
			return false
		})
		if done.Load() > 4 || first.Load() != 1 {
			t.Fatalf("4 workers did %d tasks, and the first %d times", done.Load(), first.Load())
		}
	}
}

func TestAHelpersPanicReachesTheCaller(t *testing.T) {
	var team Team
	defer func() {
		if cause, _ := recover().(string); !strings.HasPrefix(cause, "broken\n") {
			t.Errorf("Run panicked with %q, want the task's words and its stack", cause)
		}
		team.Run(2, 2, func(_, _ int) bool { return true })
	}()
	started := make(chan struct{})
	team.Run(2, 2, func(worker, _ int) bool {
		if worker == 0 {
			<-started
			return true
		}
		close(started)
		panic("broken")
	})
}

func TestHelpersWorkBetweenStartAndJoin(t *testing.T) {
	for _, linger := range []bool{false, true} {
		team := Team{Linger: linger}
		for range 100 {
			done := make(chan int, 5)
			team.Start(3, cap(done), func(worker, _ int) bool {
				done <- worker
				return true
			})
			for range cap(done) {
				if <-done == 0 {
					t.Fatal("the caller is said to have done a task before Join")
				}
			}
			team.Join()
		}
	}
}

func TestHelpersThatLingerEndByThemselves(t *testing.T) {
	team := Team{Linger: true}
	team.Run(4, 100, func(_, _ int) bool { return true })
	for _, h := range team.helpers {
		for h.state.Load() != gone { // or the test times out
			runtime.Gosched()
		}
	}
}
