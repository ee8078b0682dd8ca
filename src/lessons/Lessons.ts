import { onDemand } from '../ui/shell/onDemand.tsx';

/** The Lessons view, fetched when first opened. */
export const Lessons = onDemand(() => import('./LessonsView.tsx'));
