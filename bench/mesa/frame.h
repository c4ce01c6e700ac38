#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <GL/glext.h>

// One draw of the mesh, laid out as scene.Copy is.
typedef struct {
	GLfloat model_view[16], color[4];
} Copy;

void keep_freed_memory(void);
void draw_offscreen(int width, int height, int samples);
void resolve(int width, int height);
void upload(GLenum target, const void *data, size_t bytes);
GLboolean use_shaders(const char *vertex, const char *fragment, char *log, int log_size);

void frame_from_buffers(const Copy *copies, int count, int indices);
void frame_immediate(const Copy *copies, int count, const GLuint *index, int indices,
                     const GLfloat *positions, const GLfloat *normals);
