import { onDemandWithExtras } from '../ui/shell/onDemand.tsx';

/** The Lessons view, fetched when first opened. */
export const Lessons = onDemandWithExtras(() => import('./LessonsView.tsx'));
