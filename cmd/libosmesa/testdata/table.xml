<!-- A table with things on it: shadows, a reflecting floor, a sky, textures, glass and 4 samples. -->
<mujoco model="table">
  <visual>
    <quality shadowsize="1024" offsamples="4"/>
    <global offwidth="320" offheight="240" azimuth="140" elevation="-25"/>
  </visual>
  <statistic extent="1.6" center="0 0 0.4"/>
  <asset>
    <texture type="skybox" builtin="gradient" rgb1=".5 .7 .9" rgb2=".1 .1 .2" width="64" height="64"/>
    <texture name="tiles" type="2d" builtin="checker" rgb1=".35 .35 .4" rgb2=".5 .5 .55" width="64" height="64"/>
    <texture name="paint" type="cube" builtin="flat" mark="cross" rgb1=".9 .4 .1" rgb2=".9 .4 .1" markrgb="1 1 1" width="32" height="32"/>
    <material name="floor" texture="tiles" texrepeat="3 3" reflectance=".25"/>
    <material name="toy" texture="paint"/>
  </asset>
  <worldbody>
    <light pos="1 -1 3" dir="-1 1 -3"/>
    <geom type="plane" size="1.5 1.5 .1" material="floor"/>
    <geom type="box" pos="0 0 .5" size=".6 .4 .03" rgba=".6 .45 .3 1"/>
    <geom type="cylinder" pos="0 0 .24" size=".08 .24" rgba=".3 .3 .3 1"/>
    <geom type="sphere" pos=".25 0 .68" size=".15" material="toy"/>
    <geom type="capsule" fromto="-.4 -.2 .6 -.1 -.25 .6" size=".07" rgba=".2 .7 .3 1"/>
    <geom type="box" pos="-.2 .15 .68" size=".12 .12 .15" euler="0 0 30" rgba=".4 .6 1 .5"/>
  </worldbody>
</mujoco>
