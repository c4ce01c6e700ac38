#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <GL/glext.h>

// One draw of the mesh, laid out as scene.Copy is.
typedef struct {
	GLfloat model_view[16], color[4];
	GLuint texture;
} Copy;

void keep_freed_memory(void);
GLuint new_framebuffer(int width, int height, int samples);
void resolve(GLuint from, GLuint to, int width, int height);
void upload(GLenum target, const void *data, size_t bytes);
GLboolean use_shaders(const char *vertex, const char *fragment, char *log, int log_size);

void draw_from_buffers(const Copy *copies, int count, GLboolean lit, GLenum mode, int indices);
void draw_immediate(const Copy *copies, int count, GLboolean lit, GLenum mode, int indices,
                    const GLuint *index, const GLfloat *positions, const GLfloat *normals);
