import type { Verdict } from '../../../../lab/byHand/checkAnswer.ts';
import type { Exercise } from '../../../../lab/byHand/slips.ts';
import { msg, type Message } from '../../../../locales/message.ts';

/** Names the slip, and gives the number that it concerns, but never the answer. */
export function describeVerdict(
  verdict: Exclude<Verdict, 'right'>,
  { now, move, coordinate: d }: Exercise,
  format: (value: number) => string,
): Message {
  const guide = format(move.guideBest.position[d]);
  switch (verdict) {
    case 'notANumber':
      return msg('Type one number, such as −1.25.');
    case 'tooRough':
      return msg('That is close. Give another digit or two.');
    case 'inertiaLeftOut':
      return msg(
        'You left out the inertia. The particle also keeps ω times its old velocity, {velocity}.',
        { velocity: format(move.velocity[d]) },
      );
    case 'inertiaUnweighted':
      return msg('You kept the whole old velocity. It is multiplied by ω first.');
    case 'randomSwapped':
      return msg('You swapped rp and rg. rp goes with p, and rg with g.');
    case 'reversed':
      return msg('A pull points the wrong way. It is p − x and g − x, not x − p or x − g.');
    case 'staleGuide':
      return msg('You used the g of the iteration before. It has since moved to {guide}.', {
        guide,
      });
    case 'guideNotYetUpdated':
      return msg(
        'You used the g that this iteration began with. Here bests are updated after each particle, and g has moved to {guide}.',
        { guide },
      );
    case 'earlyGuide':
      return msg(
        now.settings.update === 'sync'
          ? 'You updated g too early. It stays at {guide} until all particles have moved.'
          : 'You updated g too early. When this particle moves, it is at {guide}.',
        { guide },
      );
    case 'staleOwnBest':
      return msg('You did not update p. The last move was an improvement, so p is now {ownBest}.', {
        ownBest: format(move.ownBest.position[d]),
      });
    case 'wrongGoal':
      return msg(
        now.settings.goal === 'max'
          ? 'You took the lowest f for g. The goal here is to maximize.'
          : 'You took the highest f for g. The goal here is to minimize.',
      );
    case 'ownLeftOut':
      return msg(
        'You left out the pull to its own best. p stays at the best place so far, and does not follow x.',
      );
    case 'socialLeftOut':
      return msg('You left out the pull to g.');
    case 'capForgotten':
      return msg('That is the move before the velocity cap, which shortens it.');
    case 'wallForgotten':
      return msg('That is where it aims, but it is outside the box, so the wall acts.');
    case 'oldVelocityAdded':
      return msg('You added the old velocity. The particle moves by the new one.');
    case 'velocitySubtracted':
      return msg('You subtracted the velocity. The new x is x + v.');
    case 'wrongSign':
      return msg('The size is right, but not the sign.');
    case 'wrong':
      return msg('That is not it, nor one of the usual slips. Work out each term again.');
  }
}
