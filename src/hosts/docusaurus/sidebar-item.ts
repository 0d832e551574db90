/** The items of a Docusaurus sidebar, as far as we make them. */

export type SidebarItem =
  | {type: 'doc' | 'ref'; id: string; label?: string}
  | {type: 'link'; href: string; label: string}
  | {
      type: 'category';
      label: string;
      items: SidebarItem[];
      link?: {type: 'doc'; id: string};
      collapsed?: boolean;
    };

/** A deep copy, since the site's own code may change the items that it is given. */
export const copyOfItem = (item: SidebarItem): SidebarItem =>
  item.type === 'category'
    ? {...item, ...(item.link && {link: {...item.link}}), items: item.items.map(copyOfItem)}
    : {...item};
