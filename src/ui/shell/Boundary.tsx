import { Component, Suspense, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { forgetFailedLoads, LoadError } from './onDemand.tsx';

interface Props {
  name: string;
  children: ReactNode;
}

interface State {
  failure: 'load' | 'crash' | null;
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
    return (
      <div className="panel failed" role="alert">
        <p>
          {this.props.name} could not be shown.{' '}
          {failure === 'load'
            ? 'Its script did not load: check the connection.'
            : 'The run and its link are unharmed, so reloading is safe.'}
        </p>
        <Button label="Try again" onClick={this.retry} />
      </div>
    );
  }
}
