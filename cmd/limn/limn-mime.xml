<?xml version="1.0" encoding="UTF-8"?>
<!-- A file manager chooses a thumbnailer by a file's type, and shared-mime-info 2.2 has none for PLY. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/vnd.ply">
    <comment>PLY 3D model</comment>
    <glob pattern="*.ply"/>
    <magic>
      <match type="string" offset="0" value="ply\nformat "/>
      <match type="string" offset="0" value="ply\r\nformat "/>
    </magic>
  </mime-type>
</mime-info>
