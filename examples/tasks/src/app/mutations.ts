import { getFieldVariants } from 'relay-lookup-runtime';
import {
  commitMutation,
  graphql,
  type IEnvironment,
  type RecordSourceSelectorProxy,
} from 'relay-runtime';
import type { mutationsCreateMutation } from './__generated__/mutationsCreateMutation.graphql';
import type { mutationsDeleteMutation } from './__generated__/mutationsDeleteMutation.graphql';
import type { mutationsRenameMutation } from './__generated__/mutationsRenameMutation.graphql';

export type OnRefused = (reason: string) => void;

export function toName(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-');
}

export function createTask(environment: IEnvironment, title: string, onRefused: OnRefused): void {
  const task = { id: `task-${crypto.randomUUID().slice(0, 8)}`, name: toName(title), title };
  // Into every cached list that an open task belongs in, whatever its arguments.
  const updater = (store: RecordSourceSelectorProxy): void => {
    const viewer = store.getRoot().getLinkedRecord('viewer');
    const record = store.get(task.id);
    if (!viewer || !record) return;
    for (const { args, storageKey, records } of getFieldVariants(store, viewer, 'tasks')) {
      const isListed = records.some((each) => each.getDataID() === task.id);
      if (!isListed && args?.completed !== true) {
        viewer.setLinkedRecords([record, ...records], storageKey);
      }
    }
  };
  commitMutation<mutationsCreateMutation>(environment, {
    mutation: graphql`
      mutation mutationsCreateMutation($id: ID!, $name: String!, $title: String!)
      @raw_response_type {
        createTask(id: $id, name: $name, title: $title) {
          id
          name
          title
          completed
        }
      }
    `,
    variables: task,
    optimisticResponse: { createTask: { ...task, completed: false } },
    optimisticUpdater: updater,
    updater,
    onError: (error) => onRefused(reasonOf(error)),
  });
}

export function renameTask(
  environment: IEnvironment,
  id: string,
  name: string,
  onRefused: OnRefused,
): void {
  commitMutation<mutationsRenameMutation>(environment, {
    mutation: graphql`
      mutation mutationsRenameMutation($id: ID!, $name: String!) @raw_response_type {
        renameTask(id: $id, name: $name) {
          id
          name
        }
      }
    `,
    variables: { id, name },
    optimisticResponse: { renameTask: { id, name } },
    onError: (error) => onRefused(reasonOf(error)),
  });
}

/** Deletes the record, and not only its place in a list, so that no lookup finds it. */
export function deleteTask(environment: IEnvironment, id: string, onRefused: OnRefused): void {
  commitMutation<mutationsDeleteMutation>(environment, {
    mutation: graphql`
      mutation mutationsDeleteMutation($id: ID!) @raw_response_type {
        deleteTask(id: $id) @deleteRecord
      }
    `,
    variables: { id },
    optimisticResponse: { deleteTask: id },
    onError: (error) => onRefused(reasonOf(error)),
  });
}

/** Relay keeps the server's own errors in `source`. */
function reasonOf(error: Error & { source?: { errors?: { message: string }[] } }): string {
  return error.source?.errors?.[0]?.message ?? `The request failed: ${error.message}.`;
}
