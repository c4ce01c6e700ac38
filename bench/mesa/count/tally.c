// A plugin for qemu-user that counts the guest's instructions. The count lives in the file that
// LIMN_TALLY names, where the guest itself can read it.

#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

// Debian has no qemu-plugin.h. This is the part of version 1 that is needed, as QEMU 7 and 8 have it.
typedef uint64_t plugin_id;
struct block;
int qemu_plugin_version = 1;
size_t qemu_plugin_tb_n_insns(const struct block *);
void qemu_plugin_register_vcpu_tb_trans_cb(plugin_id, void (*)(plugin_id, struct block *));
void qemu_plugin_register_vcpu_tb_exec_inline(struct block *, int op, void *sum, uint64_t term);
#define INLINE_ADD_U64 0

static uint64_t *tally;

// A block has no jump but its last instruction, so it can be counted whole each time that it runs.
static void instrument(plugin_id id, struct block *b) {
	qemu_plugin_register_vcpu_tb_exec_inline(b, INLINE_ADD_U64, tally, qemu_plugin_tb_n_insns(b));
}

int qemu_plugin_install(plugin_id id, const void *info, int argc, char **argv) {
	int file = open(getenv("LIMN_TALLY"), O_RDWR | O_CREAT, 0600);
	if (file < 0 || ftruncate(file, sizeof *tally) != 0)
		return -1;
	tally = mmap(NULL, sizeof *tally, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
	if (tally == MAP_FAILED)
		return -1;
	qemu_plugin_register_vcpu_tb_trans_cb(id, instrument);
	return 0;
}
