import { beginFrame, type Frame } from '../shared/frame.ts';
import { checkView, isInView, type View } from '../shared/view.ts';
import { eachList, population, type World } from './world.ts';

/** Fills `frame`. With a `view`, it includes only the ship and the entities inside the view. */
export function draw(world: World, frame: Frame, view?: View): Frame {
  const within = checkView(view);
  beginFrame(frame, world, population(world));
  const [ship] = world.players;
  frame.count = 0;
  eachList(world, (lenses, list) => {
    for (const thing of list) {
      const { id, location, velocity, angle, rotation } = lenses.entity.get(thing);
      if (within && !isInView(location.x, location.y, within, world.field) && thing !== ship)
        continue;
      const row = frame.count++;
      frame.id[row] = id;
      frame.shape[row] = lenses.shape(thing).id;
      frame.x[row] = location.x;
      frame.y[row] = location.y;
      frame.vx[row] = velocity.x;
      frame.vy[row] = velocity.y;
      frame.angle[row] = angle;
      frame.rotation[row] = rotation;
      frame.health[row] = lenses.health?.get(thing) ?? 0;
      frame.lifetime[row] = lenses.lifetime?.get(thing) ?? 0;
    }
  });

  // The loop above visits the players first, so the ship is in row 0.
  for (const { thrusting, jumpCooldown, grace, powerUps } of world.players) {
    frame.ship = { row: 0, thrusting, jumpCooldown, grace, powerUps: { ...powerUps } };
  }
  return frame;
}
