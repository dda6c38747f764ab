import type { ReactNode } from 'react';
import { graphql, useLazyLoadQuery, useRelayEnvironment } from 'react-relay';
import type { TaskPageQuery } from './__generated__/TaskPageQuery.graphql';
import { Completion } from './Completion';
import { Heading } from './Heading';
import { deleteTask, isUnsaved, renameTask, toName, type OnRefused } from './mutations';
import { NameForm } from './NameForm';
import { Link, navigate, notesPath, taskPath } from './router';
import { TaskID } from './TaskID';

interface Props {
  readonly name: string;
  readonly onRefused: OnRefused;
}

export function TaskPage({ name, onRefused }: Props): ReactNode {
  const environment = useRelayEnvironment();
  const { task } = useLazyLoadQuery<TaskPageQuery>(
    graphql`
      query TaskPageQuery($name: String!) {
        viewer {
          task(name: $name) {
            id
            name
            title
            completed
            ...Completion_task
          }
        }
      }
    `,
    { name },
  ).viewer;

  function rename(id: string, newName: string): void {
    if (newName === name) return;
    renameTask(environment, id, newName, (reason) => {
      onRefused(reason);
      // An open page keeps its record, so the address has to go back with the name.
      if (location.pathname === taskPath(newName)) navigate(taskPath(name), { replace: true });
    });
    navigate(taskPath(newName), { replace: true });
  }

  return (
    <section className="card">
      <Link href="/" className="back">
        ← All tasks
      </Link>
      {task ? (
        <>
          <div className="title">
            <Completion task={task} onRefused={onRefused} />
            <Heading>{task.title}</Heading>
          </div>
          <p className="hint">
            <code>{task.name}</code> · {task.completed ? 'Done' : 'Open'} · <TaskID id={task.id} />
          </p>
          <fieldset className="row" disabled={isUnsaved(task.id)}>
            <NameForm
              label="New name"
              action="Rename"
              onSubmit={(text) => rename(task.id, toName(text))}
            />
            <button
              className="danger"
              onClick={() => {
                deleteTask(environment, task.id, onRefused);
                navigate('/');
              }}
            >
              Delete
            </button>
          </fieldset>
          <Link href={notesPath(name)} className="back">
            Notes →
          </Link>
        </>
      ) : (
        <>
          <Heading>Not found</Heading>
          <p className="hint">
            No task is named <code>{name}</code>.
          </p>
        </>
      )}
    </section>
  );
}
