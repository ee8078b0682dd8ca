import { useTranslate } from '../context.ts';
import { Component, Suspense, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { forgetFailedLoads, LoadError } from './onDemand.tsx';

interface Props {
  /** A sentence that says which part could not be shown. */
  failureText: string;
  children: ReactNode;
}

interface State {
  failure: 'load' | 'crash' | null;
}

function Failure({
  text,
  cause,
  onRetry,
}: {
  text: string;
  cause: State['failure'];
  onRetry(): void;
}): ReactNode {
  const t = useTranslate();
  return (
    <div className="panel failed" role="alert">
      <p>
        {text}{' '}
        {t(
          cause === 'load'
            ? 'Its script did not load: check the connection.'
            : 'The run and its link are unharmed, so reloading is safe.',
        )}
      </p>
      <Button label={t('Try again')} onClick={onRetry} />
    </div>
  );
}

/** Keeps one part of the screen that fails, or is still loading, from taking the rest with it. */
export class Boundary extends Component<Props, State> {
  override state: State = { failure: null };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: error instanceof LoadError ? 'load' : 'crash' };
  }

  /** Any sooner, and React would ask for the script again and again without showing the failure. */
  override componentDidCatch(): void {
    forgetFailedLoads();
  }

  private readonly retry = (): void => {
    forgetFailedLoads();
    this.setState({ failure: null });
  };

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return <Suspense>{this.props.children}</Suspense>;
    return <Failure text={this.props.failureText} cause={failure} onRetry={this.retry} />;
  }
}
